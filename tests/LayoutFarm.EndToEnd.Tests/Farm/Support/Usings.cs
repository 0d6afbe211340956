global using LayoutFarm.Farm;
