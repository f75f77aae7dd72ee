// The work is queued on the resource itself, and a blocking Run drains it inside both usings.
// rule: none
// prints: step
using Engines;

using (var runner = new Runner())
using (var scene = new Scene())
{
    scene.Schedule(() => { scene.Step(); runner.Exit(); });
    runner.Run(scene);
}
