export const STORE = "Google Play";
