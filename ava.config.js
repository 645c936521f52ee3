export default {
  files: ["{packages,plugins,tools}/*/test/**/*.test.js", "test/**/*.test.js"],
  // Some tests send signals and change the working folder, which a worker thread cannot do.
  workerThreads: false,
  timeout: "3m",
};
