// `require` is the only way to load a library on first use without making every caller asynchronous.
exports.yamlLibrary = () => require("yaml");
