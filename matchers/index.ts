export * from "./all";
export * from "./be-correctly-sorted";
export * from "./be-within";
export * from "./change";
export * from "./contain-exactly";
export * from "./follow-spec";
export * from "./match-golden-file";
export * from "./satisfy";
