import { OnStreets } from "./guesses.js";

/** @type {{ title: string, files: string[], flags?: Record<string, string[]> }[]} */
export const Examples = [
  { title: "A town: the walk to school", files: ["town.osm.pbf"], flags: OnStreets },
  { title: "A coastal route: the Gulf of Bothnia", files: ["gulf-of-bothnia.csv"] },
  {
    title: "Towns around a lake, with their people",
    files: ["lake-towns.csv", "lake-towns-stops.csv", "lake.geojson"],
    flags: {
      "--stops": ["lake-towns-stops.csv"],
      "--weight": ["population"],
      "--objective": ["mean"],
      "--avoid": ["lake.geojson"],
    },
  },
  { title: "A railway with branches", files: ["branch-lines.csv"] },
  { title: "A mountain road", files: ["mountain-road.csv"] },
  { title: "A table of distances", files: ["road-matrix.csv"] },
];

class ExampleFile extends File {}

/** @param {File} [file] */
export const isExample = file => file instanceof ExampleFile;

/** @param {string[]} names */
export const fetchExample = names =>
  Promise.all(names.map(async name => {
    const response = await fetch(`examples/${name}`);
    if (!response.ok) throw new Error(`The example ${name} could not be loaded.`);
    return new ExampleFile([await response.blob()], name);
  }));
