import { createCopyProducer } from '@stampwork/assets';
import { createCustomProducer } from '@stampwork/custom-outputs';
import { createFeedProducer } from '@stampwork/feeds';
import { type ContextOf, createFieldContexts } from '@stampwork/fields';
import { hostFileProducer } from '@stampwork/hosting';
import { createPictures, type Pictures, type Resizing } from '@stampwork/images';
import type { TemplateLink } from '@stampwork/links';
import { createPageProducer } from '@stampwork/pages';
import { loadPlugins } from '@stampwork/plugins';
import type { Problem } from '@stampwork/problems';
import { createSearchProducer } from '@stampwork/search';
import { createSite, type Producer, type RenderedSite, type Site } from '@stampwork/site';

/** A site with a producer for each kind of output. */
export interface ProducibleSite {
  site: Site;
  producers: Producer[];
  pictures: Pictures;
  /** The URLs that the templates spell out. */
  templateLinks: readonly TemplateLink[];
}

/** Makes every producer, which compiles the templates. A new kind of output is listed here. */
export async function createProducers(
  rendered: RenderedSite,
  resizing: Resizing,
  problems: Problem[],
): Promise<ProducibleSite> {
  const site = createSite(rendered);
  const pictures = createPictures(site, resizing);
  const contextOf = createFieldContexts(site, pictures);
  const { outputs = [], pagePlugins = [] } = await loadPlugins(rendered.plugins);
  // These come first, as templates may link to them.
  const custom = createCustomProducer(outputs, site, contextOf, problems);
  const pages = await createPageProducer(pagePlugins, site, contextOf, problems);
  const producers: Producer[] = [
    custom,
    pages,
    createFeedProducer(site, contextOf, problems),
    createCopyProducer(site),
    hostFileProducer,
    pictures.producer,
    createSearchProducer(site),
  ];
  // The code for books is large, so only a site that publishes one loads it.
  if (Object.keys(site.settings.books).length > 0) {
    const { createBookProducer } = await import('@stampwork/books');
    producers.push(createBookProducer(site, contextOf, problems));
  }
  return { site, producers, pictures, templateLinks: pages.templateLinks };
}

/** A site with its fields, for a command that makes no pages. */
export function openFields(rendered: RenderedSite): { site: Site; contextOf: ContextOf } {
  const site = createSite(rendered);
  return { site, contextOf: createFieldContexts(site, createPictures(site, 'none')) };
}
