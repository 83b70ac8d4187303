import { printable, roundedText } from "@ogive/kernel/internal/base";
import type { SavedReader } from "@ogive/kernel/internal/saved";
import { squaredDistance } from "../kmeans/index.js";
import { describeModel, listBriefly } from "../training/describe.js";
import { checkInRange } from "../training/field.js";
import { loadNonNegative, loadPositive, save } from "../training/saved.js";
import type { SavedLearnModel } from "../training/types.js";
import { asPosition, describeFrame, type Frame, loadFrame, placePoint } from "./frame.js";
import type { PointCoordinates, GeometrySummary } from "./types.js";

/** What a k-means fit found. */
export interface KMeansStatistics {
  /** Each row's cluster, in the order of the data; null for a row with a gap. */
  readonly labels: (number | null)[];
  /** The sum of squared distances to the centres, in standardised units where the data were standardised. */
  readonly inertia: number;
  /** Whether the last pass moved no point. */
  readonly converged: boolean;
  /** How many passes the winning run took. */
  readonly iterations: number;
  /** For `k: "auto"`, the mean silhouette of each k that was tried. Otherwise empty. */
  readonly candidates: { k: number; silhouette: number }[];
}

/** What `fitKMeans` gives. */
export interface KMeansModel<Center = number[] | Record<string, number>> extends GeometrySummary, KMeansStatistics {
  /** The number of clusters. */
  readonly k: number;
  /** In the user's units. Clusters are numbered in the order of their first rows, or of the given `centers`. */
  readonly centers: Center[];
  /** How many rows each cluster has; never 0. */
  readonly sizes: number[];
  /** The cluster with the nearest centre. A gap counts as the average of the fitted rows. */
  predict(rowOrPoint: object | PointCoordinates): number;
  /** The model as JSON data, for `loadModel`. */
  toJSON(): SavedLearnModel<"kmeans">;
}

interface KMeansState {
  frame: Frame;
  statistics: KMeansStatistics;
  /** In the user's units. */
  centers: number[][];
  /** About the size of the cloud. Distances are taken in it, so that their squares do not vanish. */
  unit: number;
}

export function kMeansModel(state: KMeansState): KMeansModel {
  const { frame, statistics, centers, unit } = state;
  const { fields, constant } = frame.space;
  const place = (item: unknown): Float64Array => placePoint("predict", frame, item).map((value) => value / unit);
  const placed = centers.map((center) => place(asPosition(fields, center)));
  const sizes = centers.map(() => 0);
  for (const label of statistics.labels) if (label !== null) sizes[label]++;
  const model: KMeansModel = {
    k: centers.length,
    centers: centers.map((center) => asPosition(fields, center, constant)),
    sizes,
    ...statistics,
    ...describeFrame(frame),
    predict(item) {
      const point = place(item);
      let [nearest, least] = [0, Infinity];
      placed.forEach((center, c) => {
        const distance = squaredDistance(center, 0, point, 0, point.length);
        if (distance < least) [nearest, least] = [c, distance];
      });
      checkInRange("predict", least);
      return nearest;
    },
    toJSON: () => save("kmeans", state),
  };
  const facts = { sizes: listBriefly(sizes), inertia: roundedText(statistics.inertia) };
  return printable(model, () => describeModel(`k-means with k = ${centers.length}`, model, facts));
}

export function loadKMeans(saved: SavedReader): KMeansModel {
  const frame = loadFrame(saved.at("frame"));
  const centers = saved.at("centers").list((center) => center.numbers(frame.means.length));
  const statistics = saved.at("statistics");
  if (centers.length === 0) throw saved.at("centers").damaged("at least one centre");
  const loadLabel = (label: SavedReader): number | null => label.optional(() => label.integer(0, centers.length - 1));
  return kMeansModel({
    frame,
    statistics: {
      labels: statistics.at("labels").list(loadLabel, frame.rowsUsed + frame.rowsDropped),
      inertia: loadNonNegative(statistics.at("inertia")),
      converged: statistics.at("converged").boolean(),
      iterations: statistics.at("iterations").integer(0),
      candidates: statistics
        .at("candidates")
        .list((item) => ({ k: item.at("k").integer(2), silhouette: item.at("silhouette").number() })),
    },
    centers,
    unit: loadPositive(saved.at("unit")),
  });
}
