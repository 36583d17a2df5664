import { strToU8, unzipSync, zipSync } from "fflate";
import { reads, sheetXml, workbook } from "../../table/support.ts";

const TIMES = [410, 980, 1320, 1750, 2210];
const rows = (header: string, row: (time: number, i: number) => string) => [header, ...TIMES.map(row)].join("\n");
const UNITS = rows("Unit,Hours", (time, i) => `${i + 1},${time}`);

const STYLES = `<styleSheet><fonts><font><color theme="1"/></font><font><strike/></font>
  <font><color rgb="FFFF0000"/></font><font><b val="0"/><color rgb="FF000000"/></font></fonts>
  <fills><fill/><fill><patternFill><fgColor rgb="FF00FF00"/></patternFill></fill></fills>
  <cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"/><xf fontId="3"/><xf fillId="1"/></cellXfs></styleSheet>`;
const [STRUCK, RED, BLACK, FILLED] = [1, 2, 3, 4];

/** A workbook whose times have these styles. */
function styled(styles: number[], status?: string, more: Record<string, string> = {}) {
  const cells = TIMES.map((time, i) => [`<c s="${styles[i] ?? 0}"><v>${time}</v></c>`, status ?? null]);
  const parts = unzipSync(workbook({ a: sheetXml([["Hours", status ? "Status" : null], ...cells]) }));
  for (const [path, xml] of Object.entries({ "xl/styles.xml": STYLES, ...more })) parts[path] = strToU8(xml);
  return zipSync(parts);
}

const NOTE = {
  "xl/sheets/_rels/0.xml.rels": '<Relationships><Relationship Type="x/comments" Target="../c.xml"/></Relationships>',
  "xl/c.xml": '<comments><comment ref="A5"/></comments>',
};

reads(TIMES.join(" "), {
  "times with a fill": [styled([0, FILLED, FILLED]), {}, /2 rows set apart.*first row 3.*status column/],
  "a time in red": [styled([0, 0, RED]), {}, /1 row set apart.*first row 4/],
  "a time with a note": [styled([], undefined, NOTE), {}, /1 row set apart.*first row 5/],
  "times struck through, beside a status": [styled([STRUCK, STRUCK, 0, STRUCK], "F"), {}, /--ignore-rows 2-3,5/],
  "marks that are accepted": [styled([RED]), { acceptWarnings: ["marked-rows"] }],
  "colour beside a status": styled([0, RED], "F"),
  "banded rows": styled([FILLED, 0, FILLED, 0, FILLED]),
  "one colour throughout": styled(TIMES.map(() => RED)),
  "black written in two ways": styled([0, BLACK, BLACK]),

  "a sample size in another language": [`Stichprobe: 24 Stück\n\n${UNITS}`, {}, /--sample-size 24/],
  "a note below on fewer survivors than rows": [`${UNITS}\nThe other 2 units survived,`, {}, /row 7 speaks of units/],
  "a title that names a suspension": `Suspension arms, 5 specimens\n\n${UNITS}`,
  "a caption between two blocks": [
    "Failed units\nUnit,Hours\na,410\nb,980\nc,1320\n\nStill running\nUnit,Hours\nd,1750\ne,2210",
    {},
    /"Still running" in row 7 speaks of units/,
  ],
  "a star on some names": [rows("Unit,Hours", (time, i) => `S${i}${i === 2 ? "*" : ""},${time}`), {}, /"S2\*"/],
  "a word after some names": [rows("Unit,Hours", (time, i) => `S${i}${i === 2 ? " (heil)" : ""},${time}`), {}, /heil/],
  "first rows with no remark, under unknown headers": [
    rows("Изделие;Наработка;Примечание", (time, i) => `И-${i};${time};${i === 2 ? "снят" : ""}`),
    {},
    /"Примечание"/,
  ],
  "a stated code beside F": [
    rows("Hours,Status", (time, i) => `${time},${"SF"[i % 2]}`),
    { failureCodes: ["S"] },
    /Both "S" and "F"/,
  ],
  "the running hours of one system": [rows("Cumulative hours", String), {}, /repairable system/],
});

reads("81:joint 200:révision 200:révision 261:roulement", {
  "a mode whose units end at one age": [
    "Hours,Cause\n81,joint\n200,révision\n200,révision\n261,roulement",
    {},
    /--suspension-codes "révision"/,
  ],
});

reads("412:Leak 775:Crack 1500:Klaar", {
  "a mode that comes only at a round last age": [
    "Hours,Mode\n412,Leak\n775,Crack\n1500,Klaar",
    {},
    /codes Klaar.*"Leak"/,
  ],
});
reads("400:Leak 800:Leak 1500:Crack", {
  "modes at ages that are all round": "Hours,Mode\n400,Leak\n800,Leak\n1500,Crack",
});
reads("410 980 1750", {
  "a caption in any language": ["Unit,Hours\na,410\nb,980\n\nNog heel\nd,1750", {}, /"Nog heel".*add a status column/],
});
