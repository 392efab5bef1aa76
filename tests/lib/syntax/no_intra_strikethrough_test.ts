import { rendersAs } from "../../support/html.ts";

rendersAs({
  "two ranges are not struck out": ["10~20分、30~40分", "<p>10~20分、30~40分</p>"],
  "nor are ranges of prices and units": [
    "$1~$2, 5℃~9℃, 1％~2％, a~z",
    "<p>$1~$2, 5℃~9℃, 1％~2％, a~z</p>",
  ],
  "one tilde strikes a whole word, and two strike within one": [
    "~a~ 1~2 b~~c~~d",
    "<p><del>a</del> 1~2 b<del>c</del>d</p>",
  ],
  "a range may stand in struck text": ["~from 1~2~", "<p><del>from 1~2</del></p>"],
  "the gfm preset strikes as GitHub does": ["1~2、3~4", "<p>1<del>2、3</del>4</p>", {
    preset: "gfm",
  }],
});
