// Runs what the address asks for, and leaves the promise of its result in `outcome`.
const runs = {
  page: exercise,
  threads: exerciseThreads,
  worker: () =>
    new Promise((resolve, reject) => {
      const worker = new Worker("worker.js");
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = ({ message }) => reject(new Error(message));
    }),
};

self.outcome = Promise.resolve().then(runs[new URLSearchParams(location.search).get("run")]);
