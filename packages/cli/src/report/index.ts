export { type PageOptions, pageOptionsFor, renderReport } from "./page.js";
export { type Survey, type SurveyOptions, surveyTable } from "./survey.js";
