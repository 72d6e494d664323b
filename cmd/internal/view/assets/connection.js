// The only module that knows where the Go side runs. The site has its own in place of this one.

export const keyboardAdvice = "--keys FILE presses keys";

export async function send(question, request) {
  try {
    const response = await fetch("api/" + question, { method: "POST", body: JSON.stringify(request) });
    if (!response.ok) throw new Error(await response.text());
    return await response.json();
  } catch (error) {
    throw new Error("fool view did not answer: " + error.message);
  }
}
