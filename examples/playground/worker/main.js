// One job of the playground. The page starts a worker for each, and ends it once it has the result.
importScripts("../ogive.min.js", "tables.js", "guesses.js", "models.js");

onmessage = async ({ data: { task, input } }) => {
  try {
    const result = await { ...tableTasks, ...guessTasks, ...modelTasks }[task](input);
    postMessage({ result }, result.columns?.map((column) => column.values.buffer) ?? []);
  } catch (error) {
    postMessage({ error: error?.message || String(error) });
  }
};
