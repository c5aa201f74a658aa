// The yardstick: web-ifc opens a model and meshes every element. Each mesh's triangles are fetched, and then dropped.
const { readFileSync } = require('node:fs');
const { IfcAPI } = require(require.resolve('web-ifc', { paths: [`${__dirname}/../checks`] }));

const api = new IfcAPI();
api.Init().then(() => {
  const start = performance.now();
  const model = api.OpenModel(readFileSync(process.argv[2]));
  let meshes = 0;
  let fetching = 0;
  api.StreamAllMeshes(model, ({ geometries }) => {
    const from = performance.now();
    for (let i = 0; i < geometries.size(); i++) {
      const geometry = api.GetGeometry(model, geometries.get(i).geometryExpressID);
      api.GetVertexArray(geometry.GetVertexData(), geometry.GetVertexDataSize());
      api.GetIndexArray(geometry.GetIndexData(), geometry.GetIndexDataSize());
      geometry.delete();
    }
    meshes++;
    fetching += (performance.now() - from) / 1000;
  });
  const working = (performance.now() - start) / 1000;
  console.log(JSON.stringify({ meshes, working, unfetched: working - fetching }));
});
