// Starts the site: the page of `fool view`, with a bar to choose a program and an engine to run it. See docs/site.md.
import { downloadCatalogue, downloadModule } from "./download.js";
import { hideNotice, showFailure, showNotice } from "./notice.js";
import { Site } from "./site.js";

try {
  const catalogue = await downloadCatalogue();
  const megabytes = (fraction) => (fraction * catalogue.module.gzipped / 1e6).toFixed(1);
  const module = await downloadModule(catalogue.module, (progress) => {
    showNotice(progress < 1 ? `Loading fool: ${megabytes(progress)} of ${megabytes(1)} MB` : "Starting fool", { progress });
  });
  hideNotice();
  new Site(catalogue, module).open();
  document.getElementById("bar").inert = false;
} catch (error) {
  showFailure(`fool could not be loaded: ${error.message}. Reload the page to try again.`);
}
