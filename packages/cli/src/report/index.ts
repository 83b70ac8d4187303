export { type PageOptions, renderReport } from "./page.js";
export { type Survey, type SurveyOptions, surveyTable } from "./survey.js";
