// The package offers itself to ES modules only. This one hands it on to our CommonJS build.
export { File, ready } from "h5wasm/node";
