export * from "./all";
export * from "./be-correctly-sorted/be-correctly-sorted";
export * from "./be-within";
export * from "./change/change";
export * from "./contain-exactly/contain-exactly";
export * from "./follow-spec/follow-spec";
export * from "./match-golden-file";
export * from "./satisfy";
