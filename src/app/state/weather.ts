import type { Reading } from '../../formats/read/reading';
import type { WeatherDay } from '../../scenario/schema/space-weather';
import { startOf, weatherFrom } from '../../scenario/weather';
import { announce } from './catalogue';
import { edit } from './editor';

/** The days round the present are kept too, since orbits loaded next will start from now. */
export function takeWeather(title: string, reading: Reading<WeatherDay>): void {
  edit((scenario) => {
    const spaceWeather = weatherFrom(reading.records, Math.min(startOf(scenario), Date.now() / 1000));
    const { days = [] } = spaceWeather;
    announce(title, `space weather from ${days[0].date} to ${days[days.length - 1].date}`, reading);
    return { spaceWeather };
  });
}
