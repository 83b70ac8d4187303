export { type PageOptions, pageOptionsFor, renderReport } from "./page.js";
export { declareStrayed, type Survey, type SurveyOptions, surveyTable } from "./survey.js";
