// The dialog runs modally until the worker's completion handler closes it, and is disposed only then.
// rule: none
// prints: closed
using System.ComponentModel;
using Dialogs;

var dialog = new Dialog();
var worker = new BackgroundWorker();
worker.RunWorkerCompleted += (_, _) => { if (dialog.IsShown) dialog.RequestStop(); };
worker.RunWorkerAsync();
Screen.Run(dialog);
dialog.Dispose();
Console.WriteLine("closed");
