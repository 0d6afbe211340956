# From the repository's root: docker build -f docker/Dockerfile -t layoutfarm .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/LayoutFarm.Cli --output /app

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN install --directory --owner "$APP_UID" --group "$APP_UID" /data /certificates /coordinator /workers
USER $APP_UID
WORKDIR /data
EXPOSE 4053 7410
ENTRYPOINT ["/app/layoutfarm"]
