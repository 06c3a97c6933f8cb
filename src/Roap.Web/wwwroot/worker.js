// Runs Engine.cs off the page's thread. Each message names one of its methods, and gets one reply.

/** @param {object} message */
const send = message => self.postMessage(message);

async function start() {
  const { dotnet } = await import(new URL("_framework/dotnet.js", import.meta.url).href);
  const runtime = await dotnet.create();
  runtime.setModuleImports("worker", {
    /** @type {(stage: string, share: number) => void} */
    progress: (stage, share) => send({ stage, share }),
  });
  await runtime.runMain();
  return (await runtime.getAssemblyExports("Roap.Web")).Roap.Web.Engine;
}

const engine = start();

// The runtime takes a worker that sets `onmessage` for one of its own threads, so this must be a listener.
self.addEventListener("message", async ({ data: { method, args } }) => {
  try {
    send({ result: (await engine)[method](...args) });
  } catch (error) {
    send({ failure: (error instanceof Error && error.message) || "its runtime stopped" });
  }
});
