// Groups wines by their chemistry in two ways, and compares each grouping with the true cultivars.
import { fitHierarchy, fitKMeans, readCsv } from "ogive";

const { rows, columns } = readCsv(new URL("../../datasets/wine.csv", import.meta.url));
const features = columns.map(({ name }) => name).filter((name) => name !== "cultivar");

function show(method, labels) {
  const counts = [{}, {}, {}];
  rows.forEach(({ cultivar }, index) => {
    const group = counts[labels[index]];
    group[cultivar] = (group[cultivar] ?? 0) + 1;
  });
  console.log(method);
  console.table(counts);
}

show("k-means", fitKMeans(rows, { k: 3, features }).labels);
show("Ward linkage", fitHierarchy(rows, { linkage: "ward", features }).cut({ k: 3 }));
