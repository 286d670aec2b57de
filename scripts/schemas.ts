import { jsonSchemas } from "../src/init/json-schemas.ts";
import { writeWhole } from "../src/output.ts";
import { packageFile } from "../src/package-files.ts";

for (const [name, text] of Object.entries(jsonSchemas())) writeWhole(packageFile("schemas", name), text);
