/** Why satteri's tree may not be the one `remark-parse` would make, if there is a reason. */
export type FallbackReason = string | undefined;
