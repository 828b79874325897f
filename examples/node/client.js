// Usage: npm ci; node client.js [HOST:PORT]
// The stream needs a server with prices: make serve PRICES=examples/invented-prices.csv

import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import grpc from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { getProtoPath } from "google-proto-files";

// With keepCase, fields have the protos' names. A key that is spelt otherwise is silently dropped.
const protos = loadSync(
  ["axisfit/v1/configurator.proto", "google/rpc/status.proto", "google/rpc/error_details.proto"],
  {
    includeDirs: [fileURLToPath(new URL("../../proto", import.meta.url)), getProtoPath("../")],
    keepCase: true,
    enums: String,
    defaults: true,
  },
);
const { Configurator } = grpc.loadPackageDefinition(protos).axisfit.v1;
const address = process.argv[2] ?? "127.0.0.1:50051";
const client = new Configurator(address, grpc.credentials.createInsecure());
const configure = promisify(client.configure).bind(client);

// An application is a Struct. A plain object in its place is sent as an empty one!
function toStruct(object) {
  // A Map or a Date has no entries to list, and would be sent as empty too.
  if (Object.getPrototypeOf(object) !== Object.prototype) throw new TypeError("not a plain object");
  const entries = Object.entries(object).map(([name, value]) => [name, toValue(value)]);
  return { fields: Object.fromEntries(entries) };
}

// These keys are in camel case even with keepCase.
function toValue(value) {
  if (value === null || value === undefined) return { nullValue: 0 };
  if (Array.isArray(value)) return { listValue: { values: value.map(toValue) } };
  if (typeof value === "object") return { structValue: toStruct(value) };
  const kinds = { number: "numberValue", string: "stringValue", boolean: "boolValue" };
  return { [kinds[typeof value]]: value };
}

// An error's details, by the name of their type. There are none if the server was not reached.
function detailsOf(error) {
  const [status] = error.metadata.get("grpc-status-details-bin");
  const details = status ? protos["google.rpc.Status"].deserialize(status).details : [];
  return Object.fromEntries(
    details.map(({ type_url, value }) => {
      const name = type_url.split("/").pop();
      return [name, protos[name]?.deserialize(value)];
    }),
  );
}

const application = {
  duty_cycle: [{ force_n: "20 kN", speed_rpm: 300, share_pct: 100 }],
  life_h: 2000,
  stroke_mm: 400,
};
const answer = await configure({ family: "plsa", application: toStruct(application) });
const code = answer.recommendations[0].order_code;
console.log(`${answer.configuration_count} fit; the first is ${code}`);

try {
  await configure({ family: "plsa", application: toStruct({ stroke: 400 }) });
} catch (error) {
  const { "google.rpc.ErrorInfo": info, "google.rpc.BadRequest": bad } = detailsOf(error);
  if (!bad) throw error;
  for (const { field, description } of bad.field_violations) {
    console.log(`${info.reason} at ${field}: ${description}`);
  }
}

const stream = client.quoteLines();
stream.write({ order_code: "2 LT20 UU +450L", quantity: 15 });
stream.write({ order_code: "no such thing", quantity: 1 });
stream.end();
for await (const { status, price, reasons } of stream) {
  console.log(status, price?.total ? `${price.total} ${price.currency}` : reasons[0].message);
}
client.close();
