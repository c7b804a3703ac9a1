import { sharedState } from "../../base/modules/state";

const state = sharedState("handle use", () => ({ isInUse: false }));

export const hasLazyValues = (): boolean => state.isInUse;
export const watchEqualities = (): void => undefined;
export function readHandlesInEqualities(_isHandle: unknown, isInUse: boolean): void {
  state.isInUse ||= isInUse;
}
