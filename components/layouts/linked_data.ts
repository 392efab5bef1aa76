/** What a page tells search engines in JSON-LD. See schema.org/BlogPosting. */
import { type ComponentChild, h } from "preact";
import type { BlogPost, Site } from "../../lib/blog/types.ts";

export function postData(site: Site, post: BlogPost): ComponentChild {
  return dataBlock({
    "@type": "BlogPosting",
    headline: post.title,
    alternativeHeadline: post.subtitle,
    description: post.description || undefined,
    url: post.permalink,
    image: post.image ?? site.image,
    datePublished: post.date,
    dateModified: post.updated,
    author: people(post.authors.length ? post.authors : site.author ? [site.author] : []),
    keywords: post.tags.map(({ name }) => name).join(", ") || undefined,
    inLanguage: post.language ?? site.language,
  });
}

export function siteData({ title, description, origin, url, language }: Site): ComponentChild {
  return dataBlock({
    "@type": "WebSite",
    name: title,
    description,
    url: origin + url,
    inLanguage: language,
  });
}

function people(names: string[]): object[] | undefined {
  return names.length ? names.map((name) => ({ "@type": "Person", name })) : undefined;
}

/** With each `<` escaped, no text can end the element. `>` and `&` are for XML parsers. */
function dataBlock(data: object): ComponentChild {
  const json = JSON.stringify({ "@context": "https://schema.org", ...data })
    .replace(/[<>&]/g, (mark) => `\\u00${mark.charCodeAt(0).toString(16)}`);
  return h("script", { type: "application/ld+json", dangerouslySetInnerHTML: { __html: json } });
}
