import assert from "node:assert/strict";
import { analyse, competing, defineModel, findModel, InputError, named } from "../../mod.ts";
import { analyseOne, fitOf } from "../support/analysis.ts";
import { assertClose } from "../support/assert_close.ts";

const WANG = { file: "data/wang.csv" };

Deno.test("a user's own model is fitted like the catalogue's", async () => {
  const parameters = { eta: "scale", slope: "shape" };
  const own = defineModel({ id: "own", parameters, cumulativeHazard: (t, { eta, slope }) => (t / eta) ** slope });
  const twice = named("twice", competing(own, findModel("weibull")));
  const found = await analyseOne({ file: "data/aarset.csv", models: ["own", "twice"] }, { resamples: 20 }, [
    own,
    twice,
  ]);
  assertClose(fitOf(found, "own").logLikelihood, -241.0018, 1e-6);
  assertClose(fitOf(found, "twice").logLikelihood, -206.0963, 1e-6);
});

Deno.test("a model that throws gets the status failed, and the others go on", async () => {
  let armed = false;
  const cumulativeHazard = (t, { scale }) => armed && t > 1e4 ? assert.fail("out of range") : t / scale;
  const fragile = defineModel({ id: "fragile", parameters: { scale: "scale" }, cumulativeHazard });
  armed = true;
  for (const data of [[5, 9, 30], [5, 9, 30_000]]) {
    const { fits, recommended } = await analyseOne({ data, models: ["fragile", "exponential"] }, {}, [fragile]);
    assert.deepEqual([recommended, fits[1].status], ["exponential", "failed"]);
    assert.match(fits[1].reason, /out of range/);
  }
});

Deno.test("a mistake names its place in the spec", async () => {
  const mistakes = [
    [{ models: ["wiebull"] }, /^datasets\.0\.models\.0: unknown model "wiebull"\. Did you mean "weibull"\?/],
    [{ models: [{ model: "weibull", fixed: { shap: 2 } }] }, /models\.0\.fixed\.shap: .*Did you mean "shape"/],
    [{ models: [{ model: "weibull", fixed: { shape: -2 } }] }, /must be positive/],
    [{ models: [{ model: "bathtub", fixed: { shape: 2 } }] }, /is a group/],
    [{ models: [{ model: "weibull", actsOn: { heat: "shape" } }] }, /unknown stress "heat"/],
    [{ models: [{ model: "weibull", id: "a" }, { model: "gamma", id: "a" }] }, /two different fits are named "a"/],
    [{ priors: { slope: { between: [1, 2] } } }, /priors\.slope: .*no parameter or stress/],
    [{ priors: { shape: { between: [0, 2] } } }, /must be positive/],
    [{ requirements: [{ mttf: true, atLeast: 1, use: "hot" }] }, /requirements\.0\.use: unknown use condition "hot"/],
    [{ published: [{ source: "x", model: "weibull", parameters: { scale: 1 } }] }, /also needs a value for shape/],
    [{ burnIn: { stress: { heat: 125 } } }, /unknown stress "heat"/],
  ];
  for (const [keys, message] of mistakes) {
    await assert.rejects(
      analyseOne({ ...WANG, ...keys }),
      (error) => error instanceof InputError && message.test(error.message),
    );
  }
  await assert.rejects(
    analyse({ datasets: [{ id: "a", file: "absent.csv" }] }),
    /"absent\.csv" is not among the files/,
  );
});

Deno.test("the seed moves p-values and nothing that was estimated", async () => {
  const [one, again, other] = await Promise.all([1, 1, 2].map((seed) => analyseOne(WANG, { seed, resamples: 40 })));
  assert.deepEqual(again, one);
  assert.deepEqual(other.fits.map(({ conditions }) => conditions), one.fits.map(({ conditions }) => conditions));
  assert.notDeepEqual(
    other.fits.map(({ goodnessOfFit }) => goodnessOfFit),
    one.fits.map(({ goodnessOfFit }) => goodnessOfFit),
  );
});
