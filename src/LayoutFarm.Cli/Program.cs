return await LayoutFarm.LayoutFarmApp.RunAsync(args);
