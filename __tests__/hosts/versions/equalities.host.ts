import { testEqualitiesInJest } from "../../matching/equalities-in-jest";

testEqualitiesInJest();
