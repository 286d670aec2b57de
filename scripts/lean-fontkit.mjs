// Stands in for fontkit in the bundle, without the shapers of scripts that the books never set.
import { registerFormat } from "fontkit/core";
import { TTFFont } from "fontkit/formats/TTFFont";
import { WOFFFont } from "fontkit/formats/WOFFFont";

registerFormat(TTFFont);
registerFormat(WOFFFont);

export { create } from "fontkit/core";
