import assert from "node:assert/strict";
import { Component } from "preact";
import { renderHtml } from "../../mod.ts";
import { rendersAs } from "../support/html.ts";
import { warningsOf } from "../support/warnings.ts";

rendersAs({
  "props that are spread on a link give it its address": [
    '[a](/b "c")',
    '<p><a href="/b" title="c" class="d">a</a></p>',
    { components: { link: (props) => <a {...props} class="d" /> } },
  ],
  "an attribute of the override's own wins": [
    "[a](/b)",
    '<p><span><a href="/c">a</a>!</span></p>',
    {
      components: {
        link: (props) => (
          <span>
            <a {...props} href="/c" />!
          </span>
        ),
      },
    },
  ],
  "props that are spread on an image give it its source and text": [
    "![a](b.png)",
    '<p><img src="b.png" alt="a" loading="lazy"></p>',
    { components: { image: (props) => <img {...props} loading="lazy" /> } },
  ],
  "props that are spread on another tag leave no node attribute": [
    "# a",
    '<h2 id="a">a</h2>',
    { components: { heading: (props) => <h2 {...props} /> } },
  ],
});

Deno.test("a link that is drawn with no address is pointed out", () => {
  const link = ({ node: _, ...rest }) => <a {...rest} />;
  assert.deepEqual(warningsOf(() => renderHtml("[a](/b)", { components: { link } })), [
    "typecase: components.link draws <a> with no href; it is node.url",
  ]);
});

Deno.test("a spread that cannot be mended is pointed out", () => {
  class Link extends Component {
    render() {
      return <a {...this.props} />;
    }
  }
  assert.deepEqual(warningsOf(() => renderHtml("[a](/b)", { components: { link: Link } })), [
    "typecase: components.link writes its node as text; if it spreads its props on a tag, " +
    "spread them on defaultComponents.link instead",
  ]);
});
