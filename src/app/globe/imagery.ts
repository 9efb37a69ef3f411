import { type CesiumWidget, Credit, ImageryLayer, UrlTemplateImageryProvider } from 'cesium';
import { notify } from '../state/notices';

const TILES =
  'https://gibs.earthdata.nasa.gov/wmts/epsg3857/best/BlueMarble_ShadedRelief_Bathymetry/default/GoogleMapsCompatible_Level8/{z}/{y}/{x}.jpeg';

/** A tile may fail now and then. This many means that the service is out of reach. */
const MOST_FAILURES = 3;

/**
 * Lays NASA's Blue Marble, at 500 m, over the built-in map.
 * @returns What takes it off again.
 */
export function addOnlineImagery(widget: CesiumWidget, onFailure: () => void): () => void {
  const credit = new Credit('Blue Marble: NASA EOSDIS GIBS', true);
  // The service's single tile for the whole world may be blank.
  const provider = new UrlTemplateImageryProvider({ url: TILES, minimumLevel: 1, maximumLevel: 8, credit });
  let failures = 0;
  provider.errorEvent.addEventListener(() => {
    if (++failures !== MOST_FAILURES) return;
    notify('warning', "NASA's imagery could not be reached, so the globe keeps its built-in map.");
    onFailure();
  });
  const layer = new ImageryLayer(provider, { brightness: 0.85 });
  widget.imageryLayers.add(layer);
  widget.scene.requestRender();
  return () => {
    if (widget.isDestroyed()) return;
    widget.imageryLayers.remove(layer);
    widget.scene.requestRender();
  };
}
