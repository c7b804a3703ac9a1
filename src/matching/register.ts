export { registerTo } from "./registry/register";
