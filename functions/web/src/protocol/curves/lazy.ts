// Loading a curve sets it up, which a phone notices. The bundler puts that off for a module that is required.
/* eslint-disable @typescript-eslint/no-require-imports */

export const bls = () => require("./bls.js") as typeof import("./bls.js");
export const nist = () => require("./nist.js") as typeof import("./nist.js");
