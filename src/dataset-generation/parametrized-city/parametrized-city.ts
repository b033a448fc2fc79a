import { range } from "../../core/collections";
import { ptnOf, type StopRow } from "../../core/files/ptn";
import { OdMatrix, type OdPair } from "../../core/model/od";
import { type Generated, IN_KILOMETRES, onCircle } from "../generated";

/** The parameters of the city of Fielbaum et al., under their letters. */
export interface City {
  /** Each zone is a subcentre and its periphery. */
  readonly zones: number;
  /** The kilometres from the centre to a subcentre. */
  readonly L: number;
  /** As shares of L: from a subcentre to its periphery, and from the centre to the business district. */
  readonly g: number;
  readonly eta: number;
  /** All trips, and the share of them that begin in a periphery. */
  readonly Y: number;
  readonly a: number;
  /** The shares of a periphery's trips to the business district and to its own subcentre. */
  readonly alpha: number;
  readonly beta: number;
  /** In km/h. */
  readonly speed: number;
}

function stopAt(id: number, shortName: string, longName: string, { x, y }: { x: number; y: number }): StopRow {
  return { id, shortName, longName, x: Number(x.toFixed(4)), y: Number(y.toFixed(4)) };
}

function trips(
  { zones, Y, a, alpha, beta }: City,
  peripheries: StopRow[],
  subcentres: StopRow[],
  cbd: StopRow,
): OdPair[] {
  const gamma = Math.max(0, 1 - alpha - beta);
  const fromPeriphery = (a * Y) / zones;
  // A subcentre's trips split like those that leave a periphery's zone. If none leave it, there is no rule for them.
  const fromSubcentre = beta < 1 ? ((1 - a) * Y) / zones / (1 - beta) : 0;
  const pair = (from: StopRow, to: StopRow, passengers: number): OdPair => ({
    origin: from.id,
    destination: to.id,
    passengers,
  });
  return subcentres.flatMap((own, zone) => {
    const leaving = (from: StopRow, total: number): OdPair[] => [
      pair(from, cbd, total * alpha),
      ...subcentres.filter((other) => other !== own).map((other) => pair(from, other, (total * gamma) / (zones - 1))),
    ];
    const periphery = peripheries[zone];
    return [
      pair(periphery, own, fromPeriphery * beta),
      ...leaving(periphery, fromPeriphery),
      ...leaving(own, fromSubcentre),
    ];
  });
}

export function parametrizedCity(city: City): Generated {
  const { zones, L, g, eta, speed } = city;
  const peripheries = range(zones).map((k) =>
    stopAt(k + 1, `p_${k + 1}`, `Periphery ${k + 1}`, onCircle((1 + g) * L, k, zones)),
  );
  const subcentres = range(zones).map((k) =>
    stopAt(zones + k + 1, `sc_${k + 1}`, `Subcenter ${k + 1}`, onCircle(L, k, zones)),
  );
  const cbd = stopAt(2 * zones + 1, "cbd", "Central Business District", { x: 0, y: -eta * L });
  const edges = [
    ...peripheries.map((periphery, k) => [periphery, subcentres[k]]),
    ...subcentres.map((subcentre) => [subcentre, cbd]),
    ...subcentres.map((subcentre, k) => [subcentre, subcentres[(k + 1) % zones]]),
  ].map(([left, right], k) => {
    const length = Math.hypot(left.x - right.x, left.y - right.y);
    const minutes = (60 * length) / speed;
    return { id: k + 1, left: left.id, right: right.id, length, lower: Math.floor(minutes), upper: Math.ceil(minutes) };
  });
  return {
    ptn: ptnOf([...peripheries, ...subcentres, cbd], edges, IN_KILOMETRES),
    od: new OdMatrix(trips(city, peripheries, subcentres, cbd)),
  };
}
