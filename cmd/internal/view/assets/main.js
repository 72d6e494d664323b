// Starts the page with the program that `fool view` was given.
import { Page } from "./page.js";
import { enqueue } from "./queue.js";
import { ask } from "./server.js";

enqueue(async () => {
  const opening = await ask("open");
  const page = new Page(opening.stages);
  page.open(opening);
  await page.reload();
});
