import type { Script, Targets } from "../../core/target";

const exportFeed: Script = () => import("./export/main");

export const targets: Targets = {
  "gtfs-import": {
    help: "turn one period of a GTFS feed (gtfs_import_path) into a network, lines and today's timetable",
    runs: () => import("./import/main"),
  },
  "gtfs-export": { help: "write the timetable as a GTFS feed", runs: exportFeed },
  gtfs: { help: "the same as gtfs-export", runs: exportFeed },
};
