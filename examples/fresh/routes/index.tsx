import { type Components, defaultComponents, Markdown } from "@typecase/typecase";

const TEXT = `
# The tea room

This page is a Fresh route that draws **Markdown** with two overrides.

- [Notes](/notes) puts the posts in this site's own shell, with an island.
- [Blog](/blog/) is the same posts as a whole blog, with its own theme.
- [Preview](/preview) draws Markdown in the browser as you type.
- Links to other hosts, such as [Fresh](https://fresh.deno.dev/), open in a new tab.
`;

const components: Components = {
  strong: ({ children }) => <mark>{children}</mark>,
  link: (props) => (
    <defaultComponents.link
      {...props}
      target={URL.canParse(props.node.url) ? "_blank" : undefined}
    />
  ),
};

export default function Home() {
  return (
    <div class="markdown">
      <Markdown components={components}>{TEXT}</Markdown>
    </div>
  );
}
