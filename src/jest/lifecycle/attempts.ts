export { currentAttempt } from "./current-attempt";
