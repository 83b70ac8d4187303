importScripts("ogive.min.js", "exercise.js");
postMessage(exercise());
