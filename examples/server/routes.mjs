import { createServer } from "node:http";
import { isOgiveError } from "ogive";

const MAX_BODY = 10_000;

class BadRequest extends Error {}

/** Only the three fields are taken, so that a caller cannot add columns or put words among the amounts. */
function toPayment({ payee, amount, category }) {
  if (![payee, category].every((text) => text == null || typeof text === "string")) {
    throw new BadRequest("The payee and the category must be text.");
  }
  if (amount != null && !Number.isFinite(amount)) throw new BadRequest("The amount must be a number.");
  return { payee, amount, category };
}

async function readJson(request) {
  let text = "";
  for await (const part of request.setEncoding("utf8")) if (text.length <= MAX_BODY) text += part;
  try {
    if (text.length <= MAX_BODY && text.trimStart().startsWith("{")) return JSON.parse(text);
  } catch {
    // It is refused below.
  }
  throw new BadRequest(`The body must be a JSON object of up to ${MAX_BODY} characters.`);
}

/** The answer to a request, or undefined if there is no such thing. */
async function answer({ guesser, edit, learn, isLearning }, request) {
  const { pathname, searchParams } = new URL(request.url, "http://localhost");
  const [, name, id] = pathname.split("/");
  const { payee, amount, prefix } = Object.fromEntries(searchParams);
  const known = () => toPayment({ payee, amount: amount ? Number(amount) : null });
  switch (`${request.method} /${name}${id ? "/ID" : ""}`) {
    case "GET /guess": {
      const { value = null, confidence, caution, neighbors = [] } = guesser.guess("category", known()) ?? {};
      return { category: value, confidence, caution, like: neighbors.slice(0, 3).map(({ key }) => guesser.get(key)) };
    }
    case "GET /categories":
      return guesser.recommend("category", known(), { prefix, count: 5 }).map(({ value }) => value);
    case "GET /payments/ID":
      return guesser.get(id);
    case "PUT /payments/ID":
      edit({ upsert: { id, ...toPayment(await readJson(request)) } });
      return guesser.get(id);
    case "DELETE /payments/ID":
      edit({ remove: id });
      return {};
    case "POST /learn":
      await learn();
      return {};
    case "GET /status":
      return { size: guesser.size, isStale: guesser.isStale, isLearning: isLearning() };
  }
}

export function createService(payments) {
  return createServer(async (request, response) => {
    const send = (status, body) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
    try {
      const body = await answer(payments, request);
      send(body ? 200 : 404, body ?? { error: "Not found." });
    } catch (error) {
      if (error instanceof BadRequest || isOgiveError(error))
        return send(400, { error: error.message, code: error.code });
      console.error(error);
      send(500, { error: "The server failed." });
    }
  });
}
