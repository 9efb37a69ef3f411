/** Made by build/places.ts. Each line is a name, a country code, a latitude and a longitude, between tabs. */
declare module 'virtual:places' {
  const rows: string;
  export default rows;
}
