export { PASSWORD } from "../../lib/server/testing/api-client";
export { ServerProcess as Server } from "../../lib/server/testing/server-process";
