/** The host of an absolute address, less any `www.`. It is empty for any other address. */
export function hostOf(address: string): string {
  return URL.canParse(address) ? new URL(address).host.replace(/^www\./, '') : '';
}
