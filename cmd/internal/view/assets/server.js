// All talk with the Go side, whose answers are described in package backend.
import { send } from "./connection.js";

// Go writes an empty list as null.
function fillLists(value) {
  if (typeof value !== "object") return value;
  for (const key in value) value[key] = fillLists(value[key]);
  return value ?? [];
}

export async function ask(question, request = {}) {
  return fillLists(await send(question, request));
}
