import { Document, isMap, isScalar, visit } from "yaml";
import { type SchemaName, schemaLine } from "../init/editor-schemas.ts";

const LONGEST_LIST = 160;

/** YAML as a person would lay it out: each entry of a list on one line, and nothing quoted that need not be. */
export function yamlFile(schema: SchemaName, data: object, remark = ""): string {
  const document = new Document(data, { aliasDuplicateObjects: false });
  visit(document, {
    Scalar(_, node) {
      if (String(node.value).includes("\n")) node.type = "QUOTE_DOUBLE";
    },
    Seq(_, node) {
      node.flow = node.items.every(isScalar) && JSON.stringify(node).length < LONGEST_LIST;
      for (const item of node.items) if (isMap(item)) item.flow = true;
    },
    Pair(_, { key, value }) {
      if (isScalar(key) && isMap(value) && ["where", "ends", "caps", "formats"].includes(String(key.value)))
        value.flow = true;
    },
  });
  const remarks = remark ? `${remark.replace(/^/gm, "# ")}\n` : "";
  return (
    schemaLine(schema) +
    remarks +
    document.toString({ lineWidth: 0, flowCollectionPadding: false, doubleQuotedAsJSON: true })
  );
}
