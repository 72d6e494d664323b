// Explains why the page's modules have not loaded. It is no module itself, so that it runs when they cannot.
addEventListener("error", (event) => {
  if (!(event.target instanceof HTMLScriptElement)) return;
  document.getElementById("progress").hidden = true;
  document.getElementById("notice").className = "failure";
  document.getElementById("notice-text").textContent = location.protocol === "file:"
    ? "A browser does not run this page from a file. Serve its folder, as with “python3 -m http.server”, and open the address of that."
    : "fool could not be loaded: a script of the page did not arrive. Reload the page to try again.";
}, true);
