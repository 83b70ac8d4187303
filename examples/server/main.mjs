// Sorts bank payments into categories over HTTP, on loopback. docs/application.md lists the routes.
// Usage: node examples/server/main.mjs FOLDER [PORT] [FIRST-PAYMENTS.csv]
import { readCsv } from "ogive";
import { openPayments } from "./payments.mjs";
import { createService } from "./routes.mjs";

const [folder, port = "8080", csv] = process.argv.slice(2);
if (!folder) {
  console.error("Usage: node examples/server/main.mjs FOLDER [PORT] [FIRST-PAYMENTS.csv]");
  process.exit(2);
}

const payments = await openPayments(folder, csv ? readCsv(csv).rows : []);
const server = createService(payments).listen(Number(port), "127.0.0.1", () => {
  console.log(`${payments.guesser.size} payments at http://127.0.0.1:${server.address().port}`);
});
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => server.close(payments.close));
