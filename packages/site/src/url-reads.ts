/** The table of routes, and what a producer can read of it: the owner of a URL. */

import { once } from '@stampwork/cache';
import type { Problem } from '@stampwork/problems';
import {
  absoluteUrl,
  isWithdrawn,
  type Route,
  type RouteTable,
  withoutBase,
} from '@stampwork/routes';
import type { Language } from '@stampwork/settings';
import { decodePath } from '@stampwork/urls';
import type { Recorder } from './recorder.js';
import type { RenderedSite, Subject, SubjectReads } from './subject-reads.js';

export interface UrlReads {
  /** The route at a URL without a query or fragment. */
  find(url: string): Route | undefined;
  /** Takes off a base path that the author typed. */
  withoutBase(url: string): string;
  absoluteUrl(url: string): string;
  /** Adds routes to those of the index, and to the files that pages name. */
  addRoutes(routes: readonly Route[]): void;
  /** Makes a URL the field `outputs.NAME` of a subject, or of every page in a language. */
  addOutputField(owner: Subject | Language, name: string, url: string): void;
  outputFieldsOf(subject: Subject): Record<string, string>;
  /** A table of all those routes. Reports the ones that cannot both exist. */
  allRoutes(problems: Problem[]): RouteTable;
}

export function urlReads(
  { index: { routes, settings }, links }: RenderedSite,
  recorder: Recorder,
  subjects: SubjectReads,
): UrlReads {
  const pathOf = (url: string): string => decodePath(url).normalize();
  const added: Route[] = [];
  const addedByPath = new Map<string, Route>();
  // Listing these resolves every link of the site, which a page of the preview may not need.
  const named = once(() => {
    const files = [...links.filesOnDemand(), ...links.namedFiles()];
    return new Map(files.map((route) => [pathOf(route.url), route]));
  });

  function lookUp(url: string): Route | undefined {
    const planned = routes.find(url);
    if (planned && !planned.isDefault) return planned;
    const path = pathOf(url);
    return addedByPath.get(path) ?? addedByPath.get(`${path}/`) ?? named().get(path) ?? planned;
  }

  const readOwner = recorder.define('url', (url) => {
    const route = lookUp(url);
    if (!route) return '';
    const detail =
      (route.type === 'copy' && `${route.source.path} ${route.onDemand}`) ||
      (route.type === 'alias' && route.to);
    return `${route.type} ${route.url} ${detail} ${isWithdrawn(route)}`;
  });

  function find(url: string): Route | undefined {
    const route = lookUp(url);
    // Most URLs are those of the entries that a page shows, which it has read already.
    if (route?.type === 'page' && route.subject.url === url) subjects.read(route.subject);
    else readOwner(url);
    return route;
  }

  const outputFields = new Map<Subject | Language, Record<string, string>>();
  const outputFieldsOf = (subject: Subject): Record<string, string> => ({
    ...outputFields.get(subject.language),
    ...outputFields.get(subject),
  });
  const readOutputFields = subjects.defineRead('outputs', (subject) =>
    JSON.stringify(outputFieldsOf(subject)),
  );

  const table = { settings, routes: { find } };
  return {
    find,
    withoutBase: (url) => withoutBase(url, table),
    absoluteUrl: (url) => absoluteUrl(url, table),
    addRoutes(routes) {
      for (const route of routes) {
        added.push(route);
        addedByPath.set(pathOf(route.url), route);
      }
    },
    addOutputField: (owner, name, url) =>
      void outputFields.set(owner, { ...outputFields.get(owner), [name]: url }),
    outputFieldsOf(subject) {
      readOutputFields(subject);
      return outputFieldsOf(subject);
    },
    allRoutes: (problems) => routes.extend([...links.namedFiles(), ...added], problems),
  };
}
