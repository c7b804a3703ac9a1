export const STORE = "App Store";
